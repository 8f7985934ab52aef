---
ID: "d6d59658-40cc-5b56-9246-1902413e38bd"
Parent: "de80b4b3-2953-5674-a842-1ee28cd34d0e"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Modal/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
