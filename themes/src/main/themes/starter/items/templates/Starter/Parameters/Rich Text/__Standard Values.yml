---
ID: "45294c68-682b-55c2-ba2c-fd205b01d431"
Parent: "541e6470-e57e-50fc-840f-88dfd6bfbecd"
Template: "541e6470-e57e-50fc-840f-88dfd6bfbecd"
Path: /sitecore/templates/Starter/Parameters/Rich Text/__Standard Values
DB: master
SharedFields:
- ID: "9ee9e483-2d60-557a-a363-f63caf30d0a7"
  Hint: Width
  Value: Narrow
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
