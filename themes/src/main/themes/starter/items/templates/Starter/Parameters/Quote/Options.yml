---
ID: "74ffad84-c0d7-55f0-abe2-89405472b6a2"
Parent: "796fd33f-8d15-58eb-9409-3b6a1f32a7d6"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Quote/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
