---
ID: "91af2aaf-f591-5f67-a8ee-c054c581f3e0"
Parent: "8029a694-d633-519b-aa10-2473318b9588"
Template: "962b53c4-f93b-4df9-9821-415c867b8903"
Path: /sitecore/media library/Aspen/Falling leaves en
DB: master
SharedFields:
- ID: "40e50ed9-ba07-4702-992e-a912738d32dc"
  Hint: Blob
  BlobID: "17f12162-d121-59d4-9624-bc01ecc1c31b"
  Value: V0VCVlRUCgowMDowMC4wMDAgLS0+IDAwOjAzLjAwMApbTm8gc291bmRdIEV2ZW5pbmcgb24gdGhlIGxha2UuCgowMDowMy4wMDAgLS0+IDAwOjA2LjAwMApHb2xkZW4gbGVhdmVzIGRyaWZ0IGRvd24gdG8gdGhlIHdhdGVyLgo=
- ID: "6954b7c7-2487-423f-8600-436cb3b6dc0e"
  Hint: Size
  Value: 128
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
