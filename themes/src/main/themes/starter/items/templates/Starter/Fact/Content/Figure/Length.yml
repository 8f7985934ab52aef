---
ID: "5ec4d68e-ae69-594f-9549-a7b1643385ec"
Parent: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Fact/Content/Figure/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 12
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: A figure has room for about 12 characters.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
