---
ID: "30a74803-eec6-5487-aecd-cea021faa734"
Parent: "4d4866ff-8fcf-5b48-a252-a7731cedb805"
Template: "17ef1b80-14f7-5f98-b727-e8f4627a5e40"
Path: /sitecore/content/Aspen/Home/Timber/Data/Find the yard/Drying shed
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 900
- ID: "fb6e0299-2cdc-5f1a-a585-3f902c668da3"
  Hint: Picture
  Value: |
    <image mediaid="{3CCA953B-3A22-5D5C-A603-D52AD2F484B8}" />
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
