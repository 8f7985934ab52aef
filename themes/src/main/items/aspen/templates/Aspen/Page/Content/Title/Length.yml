---
ID: "3e9471a0-3415-556f-a6b9-fb3e610bc3f1"
Parent: "fc00acfa-900a-545b-9f17-e979e58e5868"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Aspen/Page/Content/Title/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 80
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: A title of more than 80 characters is hard to fit in menus and on cards.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
