---
ID: "d9d2a08e-8776-5ac1-8c87-b598775703d0"
Parent: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/templates/Starter/Rich Text/__Standard Values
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
