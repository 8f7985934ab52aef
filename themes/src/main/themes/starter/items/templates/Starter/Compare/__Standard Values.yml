---
ID: "c2c1a48c-3723-56b1-90ea-166b43309635"
Parent: "7f3d85e7-55ea-5b51-92bb-b85911628e34"
Template: "7f3d85e7-55ea-5b51-92bb-b85911628e34"
Path: /sitecore/templates/Starter/Compare/__Standard Values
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
