---
ID: "bde8e608-2271-537a-af70-34499cdf35e9"
Parent: "244b2dfb-3020-5cf7-91f4-e0613e9d7257"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Tab/Content/Heading/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 30
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: A tab has room for about 30 characters.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
