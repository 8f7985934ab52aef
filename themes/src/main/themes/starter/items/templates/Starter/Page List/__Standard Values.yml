---
ID: "00569d9e-66f0-572e-a49e-88c777e7c385"
Parent: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Template: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Path: /sitecore/templates/Starter/Page List/__Standard Values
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
