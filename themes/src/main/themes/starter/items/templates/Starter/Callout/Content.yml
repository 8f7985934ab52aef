---
ID: "42215d66-d975-5d25-a82d-9671c79c7936"
Parent: "94977450-fc62-5efa-9bc1-65868fa2cd48"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Callout/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
