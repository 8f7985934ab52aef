---
ID: "6aabe2a2-23e5-5815-b3ad-e7aa1d424fd4"
Parent: "641fc107-e49e-53d3-b741-1471c63834ff"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Before you come
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 810
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: |
        <h2>قبل أن تأتي</h2>
        <p>الأكواخ مفتوحة طوال العام، لليلتين أو أكثر. وهذه أكثر الأسئلة التي تصلنا.</p>
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: |
        <h2>Før I kommer</h2>
        <p>Hytterne er åbne hele året, for to nætter eller flere. Her er det, vi oftest bliver spurgt om.</p>
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: |
        <h2>Before you come</h2>
        <p>The cabins are open all year, for two nights or more. These are the things that people ask us most.</p>
