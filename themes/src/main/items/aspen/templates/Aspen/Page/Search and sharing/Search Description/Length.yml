---
ID: "323b66c3-0335-5ad7-9abf-a8b76e636bca"
Parent: "63d83478-2af0-5a43-9c4e-dce68fa395d0"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Aspen/Page/Search and sharing/Search Description/Length
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Length
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 160
Languages:
- Language: en
  Fields:
  - ID: "7a4d0000-0000-4000-8000-000000000078"
    Hint: Message
    Value: Search engines cut a description after about 160 characters.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
