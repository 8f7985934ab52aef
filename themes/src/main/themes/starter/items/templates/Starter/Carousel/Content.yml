---
ID: "5d7b9a58-3fef-5e91-b11d-20ecf53699bd"
Parent: "88ae27ae-0e26-551d-99db-8ca3e2b075fc"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Carousel/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
