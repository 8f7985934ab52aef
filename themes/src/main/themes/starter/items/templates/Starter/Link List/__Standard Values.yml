---
ID: "4d1d4880-0f30-5d0b-950d-2d5ae0ad6cb4"
Parent: "8200d699-54b3-542e-8b09-a8d93bd0b999"
Template: "8200d699-54b3-542e-8b09-a8d93bd0b999"
Path: /sitecore/templates/Starter/Link List/__Standard Values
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
