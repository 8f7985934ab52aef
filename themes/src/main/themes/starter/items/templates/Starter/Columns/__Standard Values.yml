---
ID: "84f3d6b8-0268-52f0-9c86-5fb6c50d9cde"
Parent: "b0186f08-4cc9-5518-a427-707dfb15606c"
Template: "b0186f08-4cc9-5518-a427-707dfb15606c"
Path: /sitecore/templates/Starter/Columns/__Standard Values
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
