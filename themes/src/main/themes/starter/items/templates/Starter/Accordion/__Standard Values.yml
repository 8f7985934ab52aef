---
ID: "34fda750-3006-5ea3-806e-eb023f270928"
Parent: "d287abfc-1e28-5a85-a1ec-00eee9f1ee84"
Template: "d287abfc-1e28-5a85-a1ec-00eee9f1ee84"
Path: /sitecore/templates/Starter/Accordion/__Standard Values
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
