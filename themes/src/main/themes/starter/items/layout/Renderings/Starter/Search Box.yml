---
ID: "f18a10c8-0cbb-52ed-8ddf-6f64dc17117a"
Parent: "d20d2984-d07a-550e-bd3a-e29f9504acf3"
Template: "99f8905d-4a87-4eb8-9f8b-a9bebfb3add6"
Path: /sitecore/layout/Renderings/Starter/Search Box
DB: master
SharedFields:
- ID: "06d5295c-ed2f-4a54-9bf2-26228d113318"
  Hint: __Icon
  Value: "pi-search"
- ID: "1a7c85e5-dc0b-490d-9187-bb1dbcb4c72f"
  Hint: Datasource Template
  Value: /sitecore/templates/Starter/Search Box
- ID: "7a4d0000-0000-4000-8000-000000000041"
  Hint: Gallery Group
  Value: Navigation
- ID: "b5b27af1-25ef-405c-87ce-369b3a004016"
  Hint: Datasource Location
  Value: "query:$site/Shared|./Data"
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: A box that suggests pages as a visitor types.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
