---
ID: "881e02de-8ade-5f56-b759-08d67afc2891"
Parent: "8029a694-d633-519b-aa10-2473318b9588"
Template: "962b53c4-f93b-4df9-9821-415c867b8903"
Path: /sitecore/media library/Aspen/Falling leaves ar
DB: master
SharedFields:
- ID: "40e50ed9-ba07-4702-992e-a912738d32dc"
  Hint: Blob
  BlobID: "a78c9b9c-b458-5715-bcef-53fecbc7f4ed"
  Value: V0VCVlRUCgowMDowMC4wMDAgLS0+IDAwOjAzLjAwMApb2KjZhNinINi12YjYql0g2YXYs9in2KEg2LnZhNmJINin2YTYqNit2YrYsdipLgoKMDA6MDMuMDAwIC0tPiAwMDowNi4wMDAK2KPZiNix2KfZgiDYsNmH2KjZitipINiq2KrZh9in2K/ZiSDZhtit2Ygg2KfZhNmF2KfYoS4K
- ID: "6954b7c7-2487-423f-8600-436cb3b6dc0e"
  Hint: Size
  Value: 159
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
