---
ID: "796fd33f-8d15-58eb-9409-3b6a1f32a7d6"
Parent: "8105ced8-a96d-5b96-bae4-9a5fda9a3c5b"
Template: "ab86861a-6030-46c5-b394-e8f99e8b87db"
Path: /sitecore/templates/Starter/Parameters/Quote
DB: master
SharedFields:
- ID: "12c33f3f-86c5-43a5-aeb4-5598cec45116"
  Hint: __Base template
  Type: tree list
  Value: "{30457DB3-8819-5124-90C2-3A3C03E54F10}"
- ID: "f7d48a55-2158-4f02-9356-756654404f73"
  Hint: __Standard values
  Value: "{13213A40-1F87-5C2D-9EC7-A8DA3139A01C}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
