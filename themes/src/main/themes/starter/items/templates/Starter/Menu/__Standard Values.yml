---
ID: "f03f94bf-78f5-5cad-9366-6bcfcda53e5e"
Parent: "81882e64-1e01-587b-9ffb-6e81df0d303e"
Template: "81882e64-1e01-587b-9ffb-6e81df0d303e"
Path: /sitecore/templates/Starter/Menu/__Standard Values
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
