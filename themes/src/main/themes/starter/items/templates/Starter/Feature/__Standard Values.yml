---
ID: "aa56a42f-debd-5af8-af47-ff011eda4553"
Parent: "0d8356c4-20f3-5c4e-aed9-48f980af7242"
Template: "0d8356c4-20f3-5c4e-aed9-48f980af7242"
Path: /sitecore/templates/Starter/Feature/__Standard Values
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
