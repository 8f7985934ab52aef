---
ID: "02a5d3ec-c48f-5a8e-aca6-889dd3585aee"
Parent: "213cf0e9-2869-51dd-a94b-b4e5d217a0c2"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Aspen/Page/Search and sharing/Search Title/Length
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
    Value: Search engines cut a title after about 60 characters.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
