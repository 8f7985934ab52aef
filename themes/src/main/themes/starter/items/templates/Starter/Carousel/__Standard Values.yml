---
ID: "6a9c05b4-bcc6-5cd7-b69c-5b57551f373f"
Parent: "88ae27ae-0e26-551d-99db-8ca3e2b075fc"
Template: "88ae27ae-0e26-551d-99db-8ca3e2b075fc"
Path: /sitecore/templates/Starter/Carousel/__Standard Values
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
