---
ID: "9ac871aa-6e8e-59b3-8c9c-88ccca2ee0ad"
Parent: "b171e5e8-2e57-5e5e-9c30-a34dee5fcfa1"
Template: "b171e5e8-2e57-5e5e-9c30-a34dee5fcfa1"
Path: /sitecore/templates/Starter/Accordion Panel/__Standard Values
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
