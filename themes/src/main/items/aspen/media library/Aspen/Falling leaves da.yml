---
ID: "ecb8213b-2678-5073-bfb3-e483006e3ebd"
Parent: "8029a694-d633-519b-aa10-2473318b9588"
Template: "962b53c4-f93b-4df9-9821-415c867b8903"
Path: /sitecore/media library/Aspen/Falling leaves da
DB: master
SharedFields:
- ID: "40e50ed9-ba07-4702-992e-a912738d32dc"
  Hint: Blob
  BlobID: "fe741f42-1701-504d-a690-da31fe6c96d3"
  Value: V0VCVlRUCgowMDowMC4wMDAgLS0+IDAwOjAzLjAwMApbSW5nZW4gbHlkXSBBZnRlbiB2ZWQgc8O4ZW4uCgowMDowMy4wMDAgLS0+IDAwOjA2LjAwMApHeWxkbmUgYmxhZGUgZGFsZXIgbmVkIG1vZCB2YW5kZXQuCg==
- ID: "6954b7c7-2487-423f-8600-436cb3b6dc0e"
  Hint: Size
  Value: 121
- ID: "6f47a0a5-9c94-4b48-abeb-42d38def6054"
  Hint: Mime Type
  Value: text/vtt
- ID: "c06867fe-9a43-4c7d-b739-48780492d06f"
  Hint: Extension
  Value: vtt
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
