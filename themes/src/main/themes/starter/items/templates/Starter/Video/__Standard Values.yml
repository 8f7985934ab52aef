---
ID: "fe255502-f7d0-5f0d-848e-08e084fda324"
Parent: "f02e4ed6-93de-50ad-a0fd-4ec60f75e006"
Template: "f02e4ed6-93de-50ad-a0fd-4ec60f75e006"
Path: /sitecore/templates/Starter/Video/__Standard Values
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
