---
ID: "6c5c3bc3-6243-59f7-a840-c32adfed5939"
Parent: "67f52833-e0f4-5f2d-a3a2-8438acf46b02"
Template: "ab86861a-6030-46c5-b394-e8f99e8b87db"
Path: /sitecore/templates/Starter/Search List
DB: master
SharedFields:
- ID: "12c33f3f-86c5-43a5-aeb4-5598cec45116"
  Hint: __Base template
  Type: tree list
  Value: "{7A4D0000-0000-4000-8000-000000000940}"
- ID: "f7d48a55-2158-4f02-9356-756654404f73"
  Hint: __Standard values
  Value: "{569FA427-78CC-5B8E-8359-6ADD253A865A}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
