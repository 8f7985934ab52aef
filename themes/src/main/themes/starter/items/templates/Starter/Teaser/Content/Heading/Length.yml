---
ID: "5d463d35-54e3-507b-9001-7ee57644f5aa"
Parent: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Teaser/Content/Heading/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 60
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: A heading of more than 60 characters crowds the card.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
