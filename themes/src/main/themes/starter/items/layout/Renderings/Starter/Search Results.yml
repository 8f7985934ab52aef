---
ID: "303a6f25-9dd7-57f5-a01e-5de8439619e6"
Parent: "d20d2984-d07a-550e-bd3a-e29f9504acf3"
Template: "99f8905d-4a87-4eb8-9f8b-a9bebfb3add6"
Path: /sitecore/layout/Renderings/Starter/Search Results
DB: master
SharedFields:
- ID: "06d5295c-ed2f-4a54-9bf2-26228d113318"
  Hint: __Icon
  Value: "pi-list"
- ID: "7a4d0000-0000-4000-8000-000000000041"
  Hint: Gallery Group
  Value: Lists
- ID: "7d24e54f-5c16-4314-90c9-6051aa1a7da1"
  Hint: Parameters Template
  Value: "{30457DB3-8819-5124-90C2-3A3C03E54F10}"
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: What a visitor searched for, with filters and paging.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
