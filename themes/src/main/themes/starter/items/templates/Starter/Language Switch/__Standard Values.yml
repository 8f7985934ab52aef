---
ID: "fc9c6aea-fe00-5a41-9a4c-d2a3df92a287"
Parent: "460e609b-cde8-5d36-aa82-5b1090e2300c"
Template: "460e609b-cde8-5d36-aa82-5b1090e2300c"
Path: /sitecore/templates/Starter/Language Switch/__Standard Values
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
