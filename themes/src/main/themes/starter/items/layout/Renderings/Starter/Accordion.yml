---
ID: "813a058c-b6e3-5451-b542-e698ffc46b4d"
Parent: "d20d2984-d07a-550e-bd3a-e29f9504acf3"
Template: "99f8905d-4a87-4eb8-9f8b-a9bebfb3add6"
Path: /sitecore/layout/Renderings/Starter/Accordion
DB: master
SharedFields:
- ID: "069a8361-b1cd-437c-8c32-a3be78941446"
  Hint: Placeholders
  Type: Treelist
  Value: "{7BD8D217-B311-5BD1-9065-B99A0566679C}"
- ID: "06d5295c-ed2f-4a54-9bf2-26228d113318"
  Hint: __Icon
  Value: "pi-chevron-circle-down"
- ID: "1a7c85e5-dc0b-490d-9187-bb1dbcb4c72f"
  Hint: Datasource Template
  Value: /sitecore/templates/Starter/Accordion
- ID: "7a4d0000-0000-4000-8000-000000000041"
  Hint: Gallery Group
  Value: Lists
- ID: "7d24e54f-5c16-4314-90c9-6051aa1a7da1"
  Hint: Parameters Template
  Value: "{E758FFDB-8BA7-58AD-B3D1-2EA57AE71FB4}"
- ID: "b5b27af1-25ef-405c-87ce-369b3a004016"
  Hint: Datasource Location
  Value: "query:$site/Shared|./Data"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: -40
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: Headings that open to show more, such as questions and answers.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
