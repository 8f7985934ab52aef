---
ID: "be94199e-a190-5d5f-ac2c-177aac622917"
Parent: "7c46463a-b33f-5615-8243-df29957fb1da"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Picture/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
