---
ID: "de3a034f-34c5-59f4-9463-440196c5614e"
Parent: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Template: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Path: /sitecore/templates/Starter/Fact/__Standard Values
DB: master
SharedFields:
- ID: "fd4e2050-186c-4375-8b99-e8a85dd7436e"
  Hint: __Enable item fallback
  Type: Checkbox
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
