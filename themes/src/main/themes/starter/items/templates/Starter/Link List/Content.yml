---
ID: "e48efad6-7c77-574d-ab24-6dff40c83f38"
Parent: "8200d699-54b3-542e-8b09-a8d93bd0b999"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Link List/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
