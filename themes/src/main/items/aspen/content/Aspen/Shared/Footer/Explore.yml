---
ID: "0ef4b911-2918-585c-ba0f-8022a86ef069"
Parent: "d90116a2-a8e0-5822-b312-148341832fa7"
Template: "8200d699-54b3-542e-8b09-a8d93bd0b999"
Path: /sitecore/content/Aspen/Shared/Footer/Explore
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
- ID: "c62009bb-fee9-5315-9d6a-b89244d0a1e5"
  Hint: Pages
  Type: Treelist
  Value: |
    {157A0B0F-969D-595B-8599-BB4037A0C806}
    {4F7380AF-4067-57A5-BB47-20C0F51B8A3A}
    {AA8B69E3-2BC9-5454-B0CA-7608F8B3A1F2}
    {43C9D2E1-9E20-5F24-B901-48C996C305C7}
    {5783458B-249E-5D6F-A4CB-DDCE285DCB92}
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
      Value: استكشف
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ba2bea2f-a9f4-565f-b04a-4ff559ba2d7c"
      Hint: Heading
      Value: Udforsk
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ba2bea2f-a9f4-565f-b04a-4ff559ba2d7c"
      Hint: Heading
      Value: Explore
