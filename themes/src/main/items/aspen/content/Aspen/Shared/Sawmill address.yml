---
ID: "51160da6-f755-50ff-9aa0-ad2e76a94c31"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "7dccd4e8-a9e1-5036-99a4-6e4491e53d22"
Path: /sitecore/content/Aspen/Shared/Sawmill address
DB: master
SharedFields:
- ID: "1e783f40-b323-510f-b25b-afdca5031f5b"
  Hint: Phone
  Value: +1 202 555 0131
- ID: "48359ebd-5eed-5e5a-9ff5-085cae6f24ec"
  Hint: Postcode
  Value: 1931
- ID: "93c1667d-ab78-57ed-994c-e3e2b8b456e6"
  Hint: Email
  Value: "sawmill@aspen.example"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 640
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "1e9d93e7-ee6b-56fd-a0a7-b5777e277174"
      Hint: Street
      Value: 1 طريق المنشرة
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "29509bb4-6182-5506-88a2-6adbf466da0e"
      Hint: Hours
      Value: |
        أيام العمل من 8 إلى 16
        السبت من 8 إلى 13
    - ID: "b60565e2-7504-59c5-ac74-1a241b754c8d"
      Hint: Town
      Value: بحيرة الحور
    - ID: "ff3f8556-8c65-50a6-8315-200d18b93c75"
      Hint: Name
      Value: منشرة أسبن
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "1e9d93e7-ee6b-56fd-a0a7-b5777e277174"
      Hint: Street
      Value: Savværksvej 1
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "29509bb4-6182-5506-88a2-6adbf466da0e"
      Hint: Hours
      Value: |
        Hverdage kl. 8–16
        Lørdage kl. 8–13
    - ID: "b60565e2-7504-59c5-ac74-1a241b754c8d"
      Hint: Town
      Value: Aspesø
    - ID: "ff3f8556-8c65-50a6-8315-200d18b93c75"
      Hint: Name
      Value: Aspen Savværk
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "1e9d93e7-ee6b-56fd-a0a7-b5777e277174"
      Hint: Street
      Value: 1 Sawmill Lane
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "29509bb4-6182-5506-88a2-6adbf466da0e"
      Hint: Hours
      Value: |
        Weekdays, 8 to 16
        Saturdays, 8 to 13
    - ID: "b60565e2-7504-59c5-ac74-1a241b754c8d"
      Hint: Town
      Value: Aspen Lake
    - ID: "ff3f8556-8c65-50a6-8315-200d18b93c75"
      Hint: Name
      Value: Aspen Sawmill
