---
ID: "82c60eec-06df-5843-9243-e9c7e53763bf"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "de80b4b3-2953-5674-a842-1ee28cd34d0e"
Path: /sitecore/content/Aspen/Shared/Book a cabin
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 650
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "4d4542e3-9729-5713-9e85-f1bf82311764"
      Hint: Button
      Value: احجز كوخًا
    - ID: "575c47f2-14e9-50be-9973-c85b6acb76c5"
      Hint: Heading
      Value: احجز كوخًا
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "4d4542e3-9729-5713-9e85-f1bf82311764"
      Hint: Button
      Value: Book en hytte
    - ID: "575c47f2-14e9-50be-9973-c85b6acb76c5"
      Hint: Heading
      Value: Book en hytte
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "4d4542e3-9729-5713-9e85-f1bf82311764"
      Hint: Button
      Value: Book a cabin
    - ID: "575c47f2-14e9-50be-9973-c85b6acb76c5"
      Hint: Heading
      Value: Book a cabin
