---
ID: "6da05192-ce4e-5136-924c-f951badd4566"
Parent: "12ff10bf-a94f-57d5-8b66-200d4c4707ea"
Template: "12ff10bf-a94f-57d5-8b66-200d4c4707ea"
Path: /sitecore/templates/Starter/Header/__Standard Values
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
