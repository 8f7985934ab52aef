---
ID: "172d9fdb-ffdd-5412-a9b1-3505c601050c"
Parent: "dd842aca-d94b-5a07-9c52-2d5843578a96"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Aspen/Page/Content/Summary/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 200
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: A summary of more than 200 characters crowds the cards that show it.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
