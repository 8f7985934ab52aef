---
ID: "0f6e8e50-6c82-5023-aeb0-179e2a3cf888"
Parent: "f7fc4ee3-a195-527d-994a-48939a155eaa"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Teaser/Content/Text/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 240
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: A text of more than 240 characters crowds the card.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
