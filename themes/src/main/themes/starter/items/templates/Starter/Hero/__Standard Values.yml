---
ID: "532c3bde-2ce1-5cbc-845b-7cfa94f82752"
Parent: "ca43248b-767b-5f18-be28-b59872579224"
Template: "ca43248b-767b-5f18-be28-b59872579224"
Path: /sitecore/templates/Starter/Hero/__Standard Values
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
