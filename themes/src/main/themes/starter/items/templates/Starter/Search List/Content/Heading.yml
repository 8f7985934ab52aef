---
ID: "f4b97b66-5e8d-5fe7-a9d2-4c89261d61ba"
Parent: "f6ff70e8-3293-5c47-9213-e10c4761733a"
Template: "455a3e98-a627-4b40-8035-e683a0331ac7"
Path: /sitecore/templates/Starter/Search List/Content/Heading
DB: master
SharedFields:
- ID: "24cb32f0-e364-4f37-b400-0f2899097b5b"
  Hint: Enable Shared Language Fallback
  Type: Checkbox
  Value: 1
- ID: "ab162cc0-dc80-4abf-8871-998ee5d7ba32"
  Hint: Type
  Value: "Single-Line Text"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
