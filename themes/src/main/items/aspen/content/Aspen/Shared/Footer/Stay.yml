---
ID: "f2d73860-0ef2-5e2c-8929-8127c5801d89"
Parent: "d90116a2-a8e0-5822-b312-148341832fa7"
Template: "8200d699-54b3-542e-8b09-a8d93bd0b999"
Path: /sitecore/content/Aspen/Shared/Footer/Stay
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
- ID: "c62009bb-fee9-5315-9d6a-b89244d0a1e5"
  Hint: Pages
  Type: Treelist
  Value: |
    {4ACF551F-C009-5D32-9E92-2D7B28B51760}
    {264968ED-89C1-5343-A248-8081753A7365}
    {661C6697-7B8E-5861-8AE7-F382A2C720AA}
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ba2bea2f-a9f4-565f-b04a-4ff559ba2d7c"
      Hint: Heading
      Value: الإقامة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ba2bea2f-a9f4-565f-b04a-4ff559ba2d7c"
      Hint: Heading
      Value: Overnat
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ba2bea2f-a9f4-565f-b04a-4ff559ba2d7c"
      Hint: Heading
      Value: Stay
