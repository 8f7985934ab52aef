---
ID: "7207c22d-7eb0-509c-994a-439bb5ae533d"
Parent: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Page List/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
