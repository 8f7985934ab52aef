---
ID: "0ee166b2-5989-50e5-bd35-fec9c34a08c0"
Parent: "88483a56-2d04-59d9-b281-3a4bc1e9d2db"
Template: "88483a56-2d04-59d9-b281-3a4bc1e9d2db"
Path: /sitecore/templates/Starter/Section/__Standard Values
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
