---
ID: "836980f6-da0c-593b-8a27-e4ce0b74c5dc"
Parent: "46cbd9c2-4d7a-5052-9c46-3309a2c7f100"
Template: "46cbd9c2-4d7a-5052-9c46-3309a2c7f100"
Path: /sitecore/templates/Starter/Tabs/__Standard Values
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
