---
ID: "28ec23cb-b2db-555b-891d-b3e6cf2c1f79"
Parent: "a7b18c49-313b-56d1-a70e-7f73887e150b"
Template: "a7b18c49-313b-56d1-a70e-7f73887e150b"
Path: /sitecore/templates/Starter/Footer/__Standard Values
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
