---
ID: "54e87b74-6a4c-58b9-b213-d017ae65f3b5"
Parent: "ba70b044-93ab-50d9-b031-37e62c0a1d4a"
Template: "ba70b044-93ab-50d9-b031-37e62c0a1d4a"
Path: /sitecore/templates/Starter/Card List/__Standard Values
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
