---
ID: "13213a40-1f87-5c2d-9ec7-a8da3139a01c"
Parent: "796fd33f-8d15-58eb-9409-3b6a1f32a7d6"
Template: "796fd33f-8d15-58eb-9409-3b6a1f32a7d6"
Path: /sitecore/templates/Starter/Parameters/Quote/__Standard Values
DB: master
SharedFields:
- ID: "339afd26-a593-58c5-b4b9-7c31209c0200"
  Hint: Size
  Value: Normal
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
