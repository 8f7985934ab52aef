---
ID: "b4e7ea50-c16e-5276-8138-c6d40c2e4186"
Parent: "33474add-b679-5176-b09b-d5edcd6c2acc"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/templates/Starter/Teaser/__Standard Values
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
