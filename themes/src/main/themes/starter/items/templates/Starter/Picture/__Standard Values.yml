---
ID: "2002f756-cd9a-59c4-b647-e7bbdb97b0de"
Parent: "17ef1b80-14f7-5f98-b727-e8f4627a5e40"
Template: "17ef1b80-14f7-5f98-b727-e8f4627a5e40"
Path: /sitecore/templates/Starter/Picture/__Standard Values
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
