---
ID: "e34c4358-1840-5ca0-a026-b3d7fe2a61e3"
Parent: "4acbb592-3441-59a4-b922-7cdbc980b315"
Template: "4acbb592-3441-59a4-b922-7cdbc980b315"
Path: /sitecore/templates/Starter/Search Box/__Standard Values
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
